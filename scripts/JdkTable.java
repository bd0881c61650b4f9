import java.io.IOException;
import java.lang.classfile.AttributedElement;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.FieldModel;
import java.lang.classfile.MethodModel;
import java.lang.classfile.attribute.InnerClassInfo;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes the signatures of the running JDK's public API, which Quarry embeds. Needs JDK 24 or later:
 *
 * <pre>java scripts/JdkTable.java extractors/java/data/jdk.zip</pre>
 *
 * The format is described in extractors/java/src/library/jdk.rs.
 */
public class JdkTable {
    private static final int VISIBLE = ClassFile.ACC_PUBLIC | ClassFile.ACC_PROTECTED;

    private final Map<String, ClassModel> classes = new HashMap<>();
    private final Map<String, String> moduleOfPackage = new HashMap<>();
    private final Set<String> exportedPackages = new TreeSet<>();
    private final Set<String> kept = new TreeSet<>();

    public static void main(String[] arguments) throws IOException {
        JdkTable table = new JdkTable();
        for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
            table.read(module);
        }
        table.classes.forEach((name, model) -> {
            if (table.exportedPackages.contains(packageOf(name)) && isVisible(flags(model))) {
                table.keep(name);
            }
        });
        table.write(Path.of(arguments[0]));
    }

    private void read(ModuleReference module) throws IOException {
        module.descriptor().packages().forEach(p -> moduleOfPackage.put(p, module.descriptor().name()));
        module.descriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .forEach(export -> exportedPackages.add(export.source()));
        try (ModuleReader reader = module.open()) {
            for (String entry : reader.list().filter(name -> name.endsWith(".class")).toList()) {
                ClassModel model = ClassFile.of().parse(reader.open(entry).orElseThrow().readAllBytes());
                classes.put(model.thisClass().asInternalName(), model);
            }
        }
    }

    /** Hidden supertypes are kept too, because they declare inherited methods. */
    private void keep(String name) {
        if (kept.add(name)) {
            supertypes(classes.get(name)).forEach(type -> keep(type.asInternalName()));
            inner(classes.get(name)).flatMap(InnerClassInfo::outerClass)
                    .ifPresent(outer -> keep(outer.asInternalName()));
        }
    }

    private void write(Path output) throws IOException {
        Map<String, StringBuilder> entries = new TreeMap<>();
        for (String name : kept) {
            String packageName = packageOf(name);
            String module = exportedPackages.contains(packageName) ? moduleOfPackage.get(packageName) : "hidden";
            StringBuilder text = entries.computeIfAbsent(module + "/" + packageName, _ -> new StringBuilder());
            describe(classes.get(name), text);
            describeHiddenMembers(classes.get(name), text);
        }
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(output))) {
            zip.setLevel(9);
            for (Map.Entry<String, StringBuilder> text : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(text.getKey());
                // A fixed time makes the file reproducible.
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(text.getValue().toString().getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    private static void describe(ClassModel model, StringBuilder out) {
        String name = model.thisClass().asInternalName();
        line(out, name.substring(name.lastIndexOf('/') + 1), flags(model),
                signature(model).orElse(descriptors("", supertypes(model))));
        for (FieldModel field : model.fields()) {
            if (isVisible(field.flags().flagsMask())) {
                String constant = field.findAttribute(Attributes.constantValue())
                        .map(value -> "\t" + escape(value.constant().constantValue().toString())).orElse("");
                line(out, field.fieldName().stringValue(), field.flags().flagsMask(),
                        signature(field).orElse(field.fieldType().stringValue()) + constant);
            }
        }
        for (MethodModel method : model.methods()) {
            if (isVisible(method.flags().flagsMask())) {
                line(out, method.methodName().stringValue(), method.flags().flagsMask(), methodSignature(model, method));
            }
        }
        out.append('\n');
    }

    /** A member class that users cannot see still hides an inherited one of its name. */
    private void describeHiddenMembers(ClassModel model, StringBuilder out) {
        for (InnerClassInfo info : innerClasses(model).toList()) {
            String name = info.innerClass().asInternalName();
            if (info.outerClass().equals(Optional.of(model.thisClass())) && !kept.contains(name)) {
                line(out, name.substring(name.lastIndexOf('/') + 1), info.flagsMask(), "Ljava/lang/Object;\n");
            }
        }
    }

    private static String methodSignature(ClassModel owner, MethodModel method) {
        String descriptor = method.methodType().stringValue();
        boolean takesOuter = inner(owner).isPresent() && (flags(owner) & ClassFile.ACC_STATIC) == 0;
        if (takesOuter && method.methodName().equalsString("<init>")) {
            descriptor = "(" + descriptor.substring(descriptor.indexOf(';') + 1);
        }
        String signature = signature(method).orElse(descriptor);
        List<ClassEntry> thrown = method.findAttribute(Attributes.exceptions())
                .map(attribute -> attribute.exceptions()).orElse(List.of());
        return signature.contains("^") ? signature : signature + descriptors("^", thrown);
    }

    private static void line(StringBuilder out, String name, int flags, String rest) {
        out.append(name).append('\t').append(flags).append('\t').append(rest).append('\n');
    }

    private static String escape(String text) {
        return text.chars()
                .mapToObj(c -> c < ' ' || c > '~' || c == '\\' ? "\\u%04x".formatted(c) : Character.toString(c))
                .collect(Collectors.joining());
    }

    private static String descriptors(String prefix, List<ClassEntry> types) {
        return types.stream().map(type -> prefix + "L" + type.asInternalName() + ";").collect(Collectors.joining());
    }

    private static Optional<String> signature(AttributedElement element) {
        return element.findAttribute(Attributes.signature()).map(attribute -> attribute.signature().stringValue());
    }

    private static List<ClassEntry> supertypes(ClassModel model) {
        List<ClassEntry> types = new ArrayList<>(model.superclass().stream().toList());
        types.addAll(model.interfaces());
        return types;
    }

    private static Stream<InnerClassInfo> innerClasses(ClassModel model) {
        return model.findAttribute(Attributes.innerClasses()).stream().flatMap(attribute -> attribute.classes().stream());
    }

    private static Optional<InnerClassInfo> inner(ClassModel model) {
        return innerClasses(model).filter(info -> info.innerClass().equals(model.thisClass())).findFirst();
    }

    private static int flags(ClassModel model) {
        return inner(model).map(InnerClassInfo::flagsMask).orElse(model.flags().flagsMask());
    }

    private static boolean isVisible(int flags) {
        return (flags & VISIBLE) != 0 && (flags & ClassFile.ACC_SYNTHETIC) == 0;
    }

    private static String packageOf(String internalName) {
        return internalName.substring(0, Math.max(0, internalName.lastIndexOf('/'))).replace('/', '.');
    }
}
