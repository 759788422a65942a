package org.callablecensus.pipeline.corpus.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.pipeline.corpus.Content;
import org.callablecensus.pipeline.corpus.ContentStore;
import org.callablecensus.pipeline.corpus.sources.ReadRequest;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectInserter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PythonFilesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true | #!/usr/bin/python2.7 -u
          true | #! /usr/bin/env -S python3.13t -X dev
          true | #!python
          true | #!/opt/bin/pypy3
          true | #!/usr/libexec/platform-python
          true | #!"C:\\Program Files\\Python\\pythonw.exe"
          false | #!/opt/python/bin/bash
          false | #!/bin/sh # runs python
          false | #!/usr/bin/env python-config
          false | # python
          """)
  void tellsAScriptByItsFirstLine(boolean script, String line) throws IOException {
    byte[] content = (line + "\r\nexec python\n").getBytes(UTF_8);
    assertThat(PythonFiles.isScript(() -> new ByteArrayInputStream(content))).isEqualTo(script);
  }

  @Test
  void aNotebooksOutputsDoNotMakeItTooLarge() throws IOException {
    byte[] notebook =
        ("{\"cells\": [{\"outputs\": [\"" + "x".repeat(9_000) + "\"], \"source\": \"f()\"}]}\n")
            .getBytes(UTF_8);
    List<String> stored = new ArrayList<>();
    ContentStore small =
        (kind, blob, size, loader) -> {
          if (size > 100) {
            return new Content.Refused(FileStatus.TOO_LARGE, "too large", size);
          }
          stored.add(new String(loader.load(), UTF_8));
          return new Content.Stored(blob, size, "pack", 0);
        };
    ContentOpener file = () -> new ByteArrayInputStream(notebook);

    ReadRequest request = new ReadRequest(null, null, null, small, List.of());
    Content.Stored content = (Content.Stored) request.add("a.ipynb", null, notebook.length, file);
    assertThat(stored).containsExactly("{\"cells\":[{\"source\":\"f()\"}]}");
    assertThat(content.bytes()).isEqualTo(notebook.length);
    try (ObjectInserter hasher = new ObjectInserter.Formatter()) {
      assertThat(content.blob()).isEqualTo(hasher.idFor(Constants.OBJ_BLOB, notebook).name());
    }
    assertThat(request.add("a.py", null, notebook.length, file))
        .isInstanceOf(Content.Refused.class);
  }
}
