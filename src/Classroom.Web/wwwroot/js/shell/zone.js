/** The IANA name of the reader's time zone. */
export const timeZone = () => new Intl.DateTimeFormat().resolvedOptions().timeZone;
