//! `quarry points-to`.

use crate::sandbox::Sandbox;

const JAVA: &str = "class Main {
  static Object same(Object value) { return value; }
  public static void main(String[] arguments) {
    Object a = new Main();
    Object b = new Object();
    Object c = same(a);
    same(b);
    Main main = (Main) c;
  }
  void unused(Object given) {}
}
";

const C: &str = "#include <stdlib.h>
static int *make(void) { return malloc(4); }
int main(void) {
  int *(*factory)(void) = make;
  int *p = factory();
}
";

fn project() -> Sandbox {
    let sandbox = Sandbox::empty();
    sandbox.write("src/Main.java", JAVA);
    sandbox
}

#[test]
fn the_summary_depends_on_the_policy() {
    let sandbox = project();
    let summary = |casts| {
        format!(
            "Reachable methods:      3\nCall edges:             3\n\
             Polymorphic calls:      0\nCasts that may fail:    {casts}\n"
        )
    };
    assert_eq!(sandbox.quarry("points-to .").succeeded().says("Time:").out, summary(1));
    for (policy, casts) in [
        ("1-call", 0),
        ("1-call+heap", 0),
        ("2-call+heap", 0),
        ("2-object+heap", 1),
        ("2-type+heap", 1),
        ("cpa", 0),
    ] {
        let run = sandbox.quarry(&format!("points-to . --context {policy}")).succeeded();
        assert_eq!(run.out, summary(casts), "{policy}");
    }
}

#[test]
fn a_line_has_the_sites_of_its_variables() {
    let sandbox = project();
    let at = |place: &str| sandbox.quarry(&format!("points-to . --at {place}")).succeeded();
    let a = "a -> src/Main.java:4  new Main(...)\n";
    let c = "c -> src/Main.java:4  new Main(...)\n";
    let wrong = "c -> src/Main.java:5  new Object(...)\n";
    assert_eq!(at("./src/Main.java:6").out, [a, c, wrong].concat());
    assert_eq!(at("Main.java:6 --context cpa").out, [a, c].concat());
    assert_eq!(at("Main.java:6 --must").out, [a, "a == c\n", c, "c == a\n"].concat());
    assert_eq!(at("Main.java:10").says("no entry point leads").out, "given -> nothing\n");
}

#[test]
fn c_has_heap_sites_and_function_pointers() {
    let sandbox = Sandbox::empty();
    sandbox.write("main.c", C);
    let run = sandbox.quarry("points-to . --at main.c:5").succeeded();
    assert_eq!(run.out, "factory -> main.c:2  make\np -> main.c:2  call to malloc\n");
}

#[test]
fn bad_places_are_explained() {
    let sandbox = project();
    sandbox.write("other/Main.java", "package other; class Main {}");
    let at = |place: &str| sandbox.quarry(&format!("points-to . --at {place}"));
    at("src/Main.java").fails_with("expected a file and a line");
    at("src/Main.java:0").fails_with("expected a file and a line");
    at("Gone.java:1").fails_with("Gone.java is not among the source files");
    at("Main.java:6").fails_with("give more of its path");
    at("src/Main.java:99").fails_with("no variable");
    Sandbox::empty().quarry("points-to .").fails_with("no source files");
}
