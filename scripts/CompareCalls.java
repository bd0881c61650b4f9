import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/**
 * Compares the callee that Quarry gives each call with the one that javac gives it:
 *
 * <pre>cargo run --release -p quarry-java --example calls DIR | java scripts/CompareCalls.java DIR [JAVAC OPTION]...</pre>
 */
public class CompareCalls extends TreePathScanner<Void, Void> {
    private final Map<String, String> ours = new HashMap<>();
    private final JavacTask task;
    private final Path root;
    private int compared;
    private int agreed;

    private CompareCalls(JavacTask task, Path root) {
        this.task = task;
        this.root = root;
    }

    public static void main(String[] arguments) throws IOException {
        Path root = Path.of(arguments[0]).toRealPath();
        List<Path> files;
        try (Stream<Path> all = Files.walk(root)) {
            files = all.filter(path -> path.toString().endsWith(".java")).sorted().toList();
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        JavacTask task = (JavacTask) compiler.getTask(null, null, diagnostic -> {},
                Arrays.asList(arguments).subList(1, arguments.length), null,
                compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8).getJavaFileObjectsFromPaths(files));
        CompareCalls comparison = new CompareCalls(task, root);
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)).lines().forEach(line -> {
            int tab = line.lastIndexOf('\t');
            comparison.ours.put(line.substring(0, tab), line.substring(tab + 1));
        });
        Iterable<? extends CompilationUnitTree> units = task.parse();
        task.analyze();
        units.forEach(unit -> comparison.scan(unit, null));
        System.out.printf("%d of %d calls agree%n", comparison.agreed, comparison.compared);
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
        compare(call);
        return super.visitMethodInvocation(call, unused);
    }

    @Override
    public Void visitNewClass(NewClassTree call, Void unused) {
        if (call.getClassBody() == null) {
            compare(call);
        }
        return super.visitNewClass(call, unused);
    }

    @Override
    public Void visitMemberReference(MemberReferenceTree call, Void unused) {
        compare(call);
        return super.visitMemberReference(call, unused);
    }

    private void compare(Tree call) {
        Trees trees = Trees.instance(task);
        CompilationUnitTree unit = getCurrentPath().getCompilationUnit();
        long start = trees.getSourcePositions().getStartPosition(unit, call);
        long end = trees.getSourcePositions().getEndPosition(unit, call);
        // Calls that javac adds have no end.
        if (end <= start || !(trees.getElement(getCurrentPath()) instanceof ExecutableElement callee)) {
            return;
        }
        String place = root.relativize(Path.of(unit.getSourceFile().toUri())) + "\t" + position(unit, start) + "-";
        String key = place + position(unit, end - 1);
        // Quarry's `this(…);` and `super(…);` end at the semicolon.
        String found = ours.getOrDefault(key, ours.get(place + position(unit, end)));
        String expected = describe(callee);
        // The members of arrays have no declaration, and an enum constant has no `new` to find.
        if (expected.startsWith("Array.") && (found == null || found.equals("Object.clone()"))
                || found == null && callee.getEnclosingElement().getKind() == ElementKind.ENUM) {
            return;
        }
        compared++;
        if (expected.equals(found)) {
            agreed++;
        } else {
            System.out.println(key + "\tjavac " + expected + "\tquarry " + found);
        }
    }

    private static String position(CompilationUnitTree unit, long offset) {
        long line = unit.getLineMap().getLineNumber(offset);
        return line + ":" + (offset - unit.getLineMap().getStartPosition(line) + 1);
    }

    private String describe(ExecutableElement callee) {
        CharSequence owner = callee.getEnclosingElement().getSimpleName();
        String parameters = callee.getParameters().stream()
                .map(parameter -> task.getTypes().erasure(parameter.asType()).toString())
                .map(type -> type.replace("...", "[]").replaceAll(".*[. ]", ""))
                .collect(Collectors.joining(",", "(", ")"));
        return owner + "." + (callee.getKind() == ElementKind.CONSTRUCTOR ? owner : callee.getSimpleName()) + parameters;
    }
}
