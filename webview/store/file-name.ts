/** The last part of a URI or a path. */
export function fileNameOf(reference: string): string {
  // A scheme has two letters or more, which tells it from a Windows drive.
  const uriPath = /^(?:untitled:|[a-z][a-z\d+.-]+:\/)([^?#]*)/i.exec(reference)?.[1];
  const name = (uriPath ?? reference).replace(/^.*[\\/]/s, '');
  try {
    return uriPath === undefined ? name : decodeURIComponent(name);
  } catch {
    return name;
  }
}
