import java.io.*;
import java.nio.file.*;
import java.util.zip.*;

class Test {
    void unpack(ZipInputStream zip, Path folder) throws Exception {
        Files.copy(zip, folder.resolve(zip.getNextEntry().getName())); // $ java/zip-slip
    }

    static File inside(File folder, ZipEntry entry) throws IOException {
        File file = new File(folder, entry.getName());
        if (!file.getCanonicalPath().startsWith(folder.getCanonicalPath() + File.separator)) {
            throw new IOException("outside");
        }
        return file;
    }

    void checked(ZipEntry entry, File folder) throws Exception {
        new FileOutputStream(inside(folder, entry));
    }

    static void requireInside(Path folder, Path file) {
        if (file.normalize().startsWith(folder)) {
            return;
        }
        throw new SecurityException();
    }

    static void requireInside(String folder, String file) {
        requireInside(Paths.get(folder), Paths.get(file));
    }

    void checkedByHelper(ZipEntry entry) throws Exception {
        String file = "/srv/" + entry.getName();
        requireInside("/srv", file);
        new FileOutputStream(file);
    }

    byte[] onlyReads(ZipEntry entry, Path folder) throws Exception {
        return Files.readAllBytes(folder.resolve(entry.getName()));
    }

    void folderFirst(ZipEntry entry, Path folder) throws Exception {
        Path file = folder.resolve(entry.getName());
        Path parent = file.getParent();
        if (!file.normalize().startsWith(folder)) return;
        Files.createDirectories(parent);
    }
}
