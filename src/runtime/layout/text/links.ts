/** Rich text can come from data, so it links to nothing that runs code or opens a local file. */
export function isSafeLink(uri: string): boolean {
  return /^(https?:\/\/|mailto:|tel:)[^\p{Cc}]+$/iu.test(uri);
}
