//! Tests of the extractor through its public function.

mod bad_input;
mod constants;
mod facts;
mod includes;
mod linking;
mod trees;
