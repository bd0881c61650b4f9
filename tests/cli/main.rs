//! Tests through the real binary.

mod changes;
mod configuration;
mod databases;
mod datalog_analysis;
mod graphs;
mod harness;
mod input;
mod manual;
mod points_to;
mod queries;
mod reports;
mod sandbox;
mod suites;
mod suppressions;
