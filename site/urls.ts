/** The path that the site is served under, with a slash at each end. */
export const base = import.meta.env.BASE_URL.replace(/\/?$/, "/");

export const chapterUrl = (slug: string): string => `${base}${slug}/`;

export const labUrl = (name: string): string => `${base}labs/${name}/`;
