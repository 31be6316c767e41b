package no.helserapport.report.needs;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A node of a parse tree, as PostgreSQL writes a {@code pg_node_tree}: fields in braces, a list in
 * parentheses, or a word. Most of a tree is never asked about, so it is read as it is needed.
 */
final class ParseNode {
  private static final ParseNode NONE = parse("<>");

  private final String text;
  private final int from;
  private final int to;
  private @Nullable List<ParseNode> parts;

  private ParseNode(String text, int from, int to) {
    this.text = text;
    this.from = from;
    this.to = to;
  }

  static ParseNode parse(String text) {
    return new ParseNode(text, 0, text.length());
  }

  /** Empty for a list and a word. */
  String type() {
    return exists() ? parts().get(0).word() : "";
  }

  boolean exists() {
    return text.charAt(from) == '{';
  }

  boolean is(String wanted) {
    return type().equals(wanted);
  }

  ParseNode get(String field) {
    List<ParseNode> values = after(field);
    return values.isEmpty() ? NONE : values.get(0);
  }

  List<ParseNode> list(String field) {
    return get(field).items();
  }

  String text(String field) {
    String word = get(field).word();
    return word.equals("<>") ? "" : word;
  }

  int number(String field) {
    return Integer.parseInt(text(field));
  }

  boolean flag(String field) {
    return text(field).equals("true");
  }

  /** Whether this is the constant 0 or false. A constant ends with its length and its bytes. */
  boolean isZero() {
    return is("CONST")
        && flag("constbyval")
        && !flag("constisnull")
        && after("constvalue").stream()
            .skip(1)
            .allMatch(part -> Set.of("[", "0", "]").contains(part.word()));
  }

  /** The query of a view or of a function's body, which may lie within lists. */
  ParseNode query() {
    return items().isEmpty() ? this : items().get(items().size() - 1).query();
  }

  private String word() {
    return text.substring(from, to);
  }

  private List<ParseNode> items() {
    return text.charAt(from) == '(' ? parts() : List.of();
  }

  private List<ParseNode> after(String field) {
    String name = ":" + field;
    List<ParseNode> all = exists() ? parts() : List.of();
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).to - all.get(i).from == name.length()
          && text.startsWith(name, all.get(i).from)) {
        return all.subList(i + 1, all.size());
      }
    }
    return List.of();
  }

  private List<ParseNode> parts() {
    if (parts == null) {
      parts = new ArrayList<>();
      int start = from + 1;
      while (start < to - 1) {
        int end = endOf(start);
        if (end > start) {
          parts.add(new ParseNode(text, start, end));
        }
        start = end + 1;
      }
    }
    return parts;
  }

  /** A part ends at the first space outside brackets; a backslash takes the meaning from a sign. */
  private int endOf(int start) {
    int depth = 0;
    int end = start;
    while (end < to - 1 && (depth > 0 || text.charAt(end) != ' ')) {
      char sign = text.charAt(end);
      depth += sign == '(' || sign == '{' ? 1 : sign == ')' || sign == '}' ? -1 : 0;
      end += sign == '\\' ? 2 : 1;
    }
    return end;
  }
}
