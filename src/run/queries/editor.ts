export const editorQueries = {};
