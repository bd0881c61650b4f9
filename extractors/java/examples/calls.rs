//! Lists the written calls of a tree with their callees, for `scripts/CompareCalls.java`.
//!
//! Usage: `calls PATH [JAR…]`. Figures and warnings go to standard error.

use std::collections::{HashMap, HashSet};
use std::io::Write;
use std::sync::Arc;

use quarry_database::Pool;
use quarry_extract::Options;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    rayon::ThreadPoolBuilder::new().stack_size(256 << 20).build_global()?;
    let mut paths = std::env::args_os().skip(1).map(std::path::PathBuf::from);
    let root = paths.next().ok_or("usage: calls PATH [JAR…]")?;
    let (options, pool) =
        (Options { classpath: paths.collect(), ..Options::default() }, Arc::new(Pool::default()));
    let start = std::time::Instant::now();
    let extraction = quarry_java::extract(&root, &options, &pool)?;
    eprintln!("extracted in {:?}", start.elapsed());
    extraction.diagnostics.iter().for_each(|diagnostic| eprintln!("{diagnostic}"));
    extraction.stats.iter().for_each(|(name, value)| eprintln!("{name}: {value}"));
    let database = extraction.database;
    database.validate()?;
    eprintln!(
        "{} entities, {} cells",
        database.kinds.len(),
        database.tables.iter().map(Vec::len).sum::<usize>()
    );
    let table = |name: &str| -> HashMap<u32, &[u32]> {
        let index = database.schema.table(name).expect("the table exists");
        let rows = database.tables[index].chunks(database.schema.tables()[index].columns.len());
        rows.map(|row| (row[0], &row[1..])).collect()
    };
    let [locations, files, names, owners, signatures, bindings, references] = [
        "locations",
        "files",
        "names",
        "declaring_types",
        "signatures",
        "callable_bindings",
        "referenced_callables",
    ]
    .map(table);
    let generated: HashSet<_> = table("generated").into_keys().collect();
    let mut out = std::io::BufWriter::new(std::io::stdout());
    for (call, callee) in
        bindings.iter().chain(&references).filter(|(call, _)| !generated.contains(call))
    {
        let (at, callee) = (locations[call], callee[0]);
        let signature = signatures.get(&callee).map_or("?", |row| pool.string(row[1]));
        let [file, owner, name] = [files[&at[0]], names[&owners[&callee][0]], names[&callee]]
            .map(|row| pool.string(row[0]));
        writeln!(
            out,
            "{file}\t{}:{}-{}:{}\t{owner}.{name}{signature}",
            at[1], at[2], at[3], at[4]
        )?;
    }
    Ok(())
}
