package org.coolflex.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.time.OffsetDateTime;
import org.coolflex.platform.web.Upload;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class EchoController {
    record Echo(String text, @Nullable OffsetDateTime at, String file) {}

    @PostMapping("/api/v1/echoes")
    Echo upload(@RequestParam(required = false) @Nullable OffsetDateTime at, Upload upload) throws IOException {
        return new Echo(Files.readString(upload.file()), at, upload.file().toString());
    }
}
