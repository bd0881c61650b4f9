//! Tests through the real binary.

mod changes;
mod configuration;
mod databases;
mod harness;
mod input;
mod queries;
mod reports;
mod sandbox;
mod suites;
mod suppressions;
