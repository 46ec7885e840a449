/** Keeps answers about an object for as long as it lives. `question` tells apart those about one object. */
export function memoByObject<Owner extends object, Answer>(): (
  owner: Owner,
  question: string,
  work: () => Answer,
) => Answer {
  const owners = new WeakMap<Owner, Map<string, Answer>>();
  return (owner, question, work) => {
    const answers = owners.get(owner) ?? new Map<string, Answer>();
    const answer = answers.get(question) ?? work();
    owners.set(owner, answers.set(question, answer));
    return answer;
  };
}
