"""The participant, their calendar and mortality, and the basis that a contract is projected on."""
