// What the browser keeps: the text, the language, and earlier texts that others replaced.

const mostEarlier = 20;

/** @param {string} key */
export function recalled(key) {
  try {
    return localStorage.getItem(`gcs-${key}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** False if the browser keeps nothing. @param {string} key @param {string} text */
export function remember(key, text) {
  try {
    localStorage.setItem(`gcs-${key}`, text);
    return true;
  } catch {
    return false;
  }
}

/** The latest first. @returns {string[]} */
export function earlierDrafts() {
  try {
    return JSON.parse(recalled('earlier') ?? '[]').map(String);
  } catch {
    return [];
  }
}

/** @param {string} text */
export function setAside(text) {
  const drafts = [...new Set([text, ...earlierDrafts()])].filter((draft) => draft.trim());
  remember('earlier', JSON.stringify(drafts.slice(0, mostEarlier)));
}
