"""What the tests share: cases, a way to run one, and audits of a finished note."""
