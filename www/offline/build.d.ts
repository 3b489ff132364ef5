/** What the build puts at the head of the service worker. */
declare const BUILD: {
  version: string;
  /** The SHA-256 of each file, in hexadecimal, by its path within the site. */
  files: Record<string, string>;
  /** The text of index.html. */
  page: string;
};
