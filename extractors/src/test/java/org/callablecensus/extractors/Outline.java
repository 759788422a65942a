package org.callablecensus.extractors;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.callablecensus.extractors.rows.FileStatus;
import org.callablecensus.extractors.syntax.Decoded;
import org.callablecensus.extractors.syntax.Syntax;
import org.callablecensus.extractors.tree.Expr;
import org.callablecensus.extractors.tree.Param;
import org.callablecensus.extractors.tree.Place;
import org.callablecensus.extractors.tree.SourceText;
import org.callablecensus.extractors.tree.Stmt;

/**
 * The Java half of tools/compare_with_cpython.py. For each path on standard input it prints one
 * line that lists the nodes of the file's tree, each after a tab.
 */
final class Outline {
  private final SourceText source;
  private final StringBuilder nodes = new StringBuilder("ok");

  private Outline(SourceText source) {
    this.source = source;
  }

  public static void main(String[] args) throws IOException {
    BufferedReader paths = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    PrintStream out = new PrintStream(System.out, true, UTF_8);
    for (String path = paths.readLine(); path != null; path = paths.readLine()) {
      byte[] content = Files.readAllBytes(Path.of(path));
      out.println(DeepStack.call(() -> of(content)));
    }
  }

  private static String of(byte[] content) {
    Extraction extraction = Extractor.extract(content);
    if (extraction.status() != FileStatus.OK) {
      return extraction.status() + " " + extraction.message();
    }
    Syntax.Parsed file = Syntax.file(Decoded.of(content).source());
    Outline outline = new Outline(file.source());
    outline.visit(file.body());
    return outline.nodes.toString();
  }

  private void visit(Object node) {
    if (node instanceof List<?> list) {
      list.forEach(this::visit);
    } else if (node instanceof Record record && !(node instanceof Expr.Comment)) {
      describe(node);
      for (var component : record.getClass().getRecordComponents()) {
        try {
          Object child = component.getAccessor().invoke(record);
          if (component.getName().startsWith("target")) {
            visitTarget(child);
          } else if (!List.of("name", "source", "pattern").contains(component.getName())) {
            visit(child);
          }
        } catch (ReflectiveOperationException e) {
          throw new LinkageError(component.getName(), e);
        }
      }
    }
  }

  /** CPython has no node for many of the names that are bound. */
  private void visitTarget(Object target) {
    if (target instanceof List<?> list) {
      list.forEach(this::visitTarget);
    } else if (target instanceof Expr.Tuple tuple) {
      visitTarget(tuple.items());
    } else if (target instanceof Expr.ListOf list) {
      visitTarget(list.items());
    } else if (target instanceof Expr.Starred starred) {
      visitTarget(starred.value());
    } else if (!(target instanceof Expr.Name)) {
      visit(target);
    }
  }

  private void describe(Object node) {
    if (node instanceof Expr.Name name) {
      add("name " + name.id(), name);
    } else if (node instanceof Expr.Attribute attribute) {
      add("attribute " + attribute.lastName(), attribute);
    } else if (node instanceof Expr.Subscript subscript) {
      add("subscript", subscript);
    } else if (node instanceof Expr.Call call) {
      Stream<String> shape =
          call.arguments().stream().map(a -> a.keyword() != null ? a.keyword() : "" + a.stars());
      add("call " + shape.sorted().collect(Collectors.joining(",")), call);
    } else if (node instanceof Expr.Lambda lambda) {
      add("lambda " + params(lambda.params()), lambda);
    } else if (node instanceof Stmt.FunctionDef def) {
      nodes
          .append("\tdef ")
          .append(def.name().id())
          .append(' ')
          .append(params(def.header().params()));
    } else if (node instanceof Stmt.ClassDef def) {
      nodes.append("\tclass ").append(def.name()).append(" @").append(at(def.start()));
    } else if (node instanceof Stmt.ImportFrom from) {
      nodes.append(
          "\tfrom %d %s %s %s".formatted(from.level(), from.module(), from.name(), from.alias()));
    } else if (node instanceof Stmt.Import module) {
      nodes.append("\timport ").append(module.module());
    }
  }

  private static String params(List<Param> params) {
    return params.stream()
        .map(p -> p.kind() + ":" + p.target().lastName() + (p.defaultValue() == null ? "" : "="))
        .collect(Collectors.joining(","));
  }

  private void add(String what, Expr expr) {
    nodes
        .append('\t')
        .append(what)
        .append(" @")
        .append(at(expr.start()))
        .append('-')
        .append(at(expr.end()));
  }

  private String at(int offset) {
    Place place = source.place(offset);
    return place.line() + ":" + place.col();
  }
}
