"""From pensions to a net income: people, their flows of income, and the ledger."""
