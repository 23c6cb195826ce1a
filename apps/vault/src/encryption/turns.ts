/** Runs `task` once every earlier one of the same name has ended, in this process. */
export type InTurn = <Result>(name: string, task: () => Promise<Result>) => Promise<Result>;

export function createTurns(): InTurn {
  const lastOf = new Map<string, Promise<unknown>>();
  return async (name, task) => {
    const own = (lastOf.get(name) ?? Promise.resolve()).then(task, task);
    lastOf.set(name, own);
    try {
      return await own;
    } finally {
      if (lastOf.get(name) === own) lastOf.delete(name);
    }
  };
}
