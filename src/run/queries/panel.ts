export const panelQueries = {};
