//! Stage 5: how good an extract is (§2, §4, §5).
