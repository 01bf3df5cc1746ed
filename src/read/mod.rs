//! Stage 1: bytes and pastes become documents.
