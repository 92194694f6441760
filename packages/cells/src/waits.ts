// Every `await` of the user's passes through here, so that an interrupt can end code that is waiting.

let interrupts = 0;

const never = (): Promise<never> => new Promise(() => {});

/** Makes all of the user's code that is waiting stay so for good. An exception could be caught, and the loop go on. */
export function abandonWaits(): void {
  interrupts++;
}

/** What compiled code awaits and loops over, in place of the value itself. */
export const waits: {
  one<T>(value: T): Promise<Awaited<T>>;
  each<T>(values: AsyncIterable<T>): AsyncGenerator<T>;
} = {
  async one<T>(value: T): Promise<Awaited<T>> {
    const before = interrupts;
    try {
      return await value;
    } finally {
      if (interrupts !== before) await never();
    }
  },
  async *each<T>(values: AsyncIterable<T>): AsyncGenerator<T> {
    const before = interrupts;
    try {
      for await (const value of values) {
        if (interrupts !== before) break;
        yield value;
      }
    } finally {
      if (interrupts !== before) await never();
    }
  },
};
