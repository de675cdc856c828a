/** Limits the work of one call, whatever the input. */
export interface Budget {
  spend(amount: number): void;
  isSpent(): boolean;
}

export const createBudget = (total: number): Budget => {
  let remaining = total;
  return {
    spend(amount) {
      remaining -= amount;
    },
    isSpent: () => remaining < 0,
  };
};
