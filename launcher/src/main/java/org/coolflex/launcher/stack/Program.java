package org.coolflex.launcher.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.coolflex.launcher.Failure;

/**
 * A service as it was built.
 *
 * @param libraries the jars that its manifest lists
 */
record Program(Path jar, String mainClass, List<Path> libraries) {

    static Program of(Service service) throws IOException {
        Path jar = service.builtJar();
        if (Files.notExists(jar)) {
            throw new Failure(jar + " is missing; build it with: mvn -Dquick -DskipTests package");
        }
        try (var file = new JarFile(jar.toFile())) {
            Attributes manifest = file.getManifest().getMainAttributes();
            return new Program(
                    jar,
                    manifest.getValue(Attributes.Name.MAIN_CLASS),
                    Stream.of(manifest.getValue(Attributes.Name.CLASS_PATH).split(" "))
                            .map(jar::resolveSibling)
                            .toList());
        }
    }

    /** The libraries' paths from the folder of the jar, or of a copy. */
    List<String> libraryNames() {
        return libraries.stream().map(library -> "lib/" + library.getFileName()).toList();
    }

    /** Copies the jars into a folder, and returns the service's own. */
    Path copyTo(Path folder) throws IOException {
        Path lib = Files.createDirectories(folder.resolve("lib"));
        for (Path library : libraries) {
            // The JVM accepts a class archive only for jars with the dates that they had when it was made.
            Files.setLastModifiedTime(Files.copy(library, lib.resolve(library.getFileName())), FileTime.fromMillis(0));
        }
        return Files.copy(jar, folder.resolve(jar.getFileName()));
    }
}
