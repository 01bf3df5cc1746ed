//! Stage 2: text becomes sentences and terms.
