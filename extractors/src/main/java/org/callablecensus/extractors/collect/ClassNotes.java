package org.callablecensus.extractors.collect;

import java.util.List;
import java.util.Map;
import org.callablecensus.extractors.tree.Stmt;
import org.jspecify.annotations.Nullable;

/**
 * What the walk over a file noted about one class.
 *
 * @param bases where its bases are evaluated
 * @param tupleFields the fields that a call of namedtuple gives it, which come first in its body
 * @param attributes what methods set on their receiver and the class body does not name
 */
record ClassNotes(
    int index,
    Stmt.ClassDef def,
    LookupPoint bases,
    Scope body,
    Receivers receivers,
    List<Stmt> tupleFields,
    Map<String, Local> attributes) {

  @Nullable Local findAttribute(String name) {
    Local member = body.own(name);
    return member != null && member.scope == body ? member : attributes.get(name);
  }

  Local attribute(String name) {
    Local found = findAttribute(name);
    if (found == null) {
      found = new Local(name, body, attributes.size());
      attributes.put(name, found);
    }
    return found;
  }
}
