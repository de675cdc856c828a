/** An allowance of work or of output, which keeps both bounded whatever the input. */
export interface Budget {
  spend(amount: number): void;
  isSpent(): boolean;
}

export const createBudget = (total: number): Budget => {
  let left = total;
  return {
    spend(amount) {
      left -= amount;
    },
    isSpent: () => left < 0,
  };
};
