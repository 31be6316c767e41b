package no.helserapport.store;

import java.util.Arrays;
import java.util.List;
import no.helserapport.support.Sql;

/**
 * The two database roles that reports run under. A role belongs to the whole server, so each login
 * has its own pair; a pair that two installations shared would let each read the other's views.
 *
 * @param prefix what the names start with; empty when this login has no pair that it can use
 * @param advice how a database administrator makes the pair
 */
public record ReaderRoles(String prefix, String advice) {
  /** Earlier releases used these names for every login. */
  private static final String COMMON = "helserapport";

  /** PostgreSQL cuts a name at 63 bytes. */
  private static final String OWN_PREFIX =
      """
      select case when octet_length(current_user) <= 40 then current_user::text
        else 'helserapport_' || left(md5(current_user), 16) end || '_reader'
      """;

  /** From PostgreSQL 16, the right to administer a role does not include the right to become it. */
  private static final String CAN_BECOME =
      "pg_has_role(%s, %s, case when current_setting('server_version_num')::int >= 160000 then 'set' else 'member' end)";

  private static final String OUTSIDER =
      """
      exists (
        select from pg_roles r
        where r.rolcanlogin and not r.rolsuper and not pg_has_role(r.oid, current_user, 'member')
          and has_database_privilege(r.oid, current_database(), 'connect')
          and (pg_has_role(r.oid, %s, 'usage') or %s))
      """;

  /** The pair that this login can use as things stand. */
  static ReaderRoles find(Transaction transaction) {
    String own = text(transaction, OWN_PREFIX);
    String names = String.join(", ", names(own).stream().map(Sql::identifier).toList());
    String advice =
        "have a database administrator run: %s grant %s to %s;"
            .formatted(
                String.join(
                    " ",
                    names(own).stream()
                        .map(name -> "create role " + Sql.identifier(name) + ";")
                        .toList()),
                names,
                text(transaction, "select quote_ident(current_user)"));
    if (canBecome(transaction, own)) {
      return new ReaderRoles(own, advice);
    }
    boolean common = canBecome(transaction, COMMON) && !isShared(transaction, COMMON);
    return new ReaderRoles(common ? COMMON : "", advice);
  }

  /** An external server may not let us; the built-in reports then run without a role. */
  static void create(Transaction transaction) {
    for (String name : names(text(transaction, OWN_PREFIX))) {
      String body =
          """
          begin
            if %2$s is null then create role %1$s; end if;
            if not %3$s then grant %1$s to current_user; end if;
          exception when insufficient_privilege or duplicate_object or unique_violation then null;
          end
          """
              .formatted(
                  Sql.identifier(name), oid(name), CAN_BECOME.formatted("current_user", oid(name)));
      transaction.execute("do " + Sql.literal(body));
    }
  }

  public boolean exist() {
    return !prefix.isEmpty();
  }

  /** Whether another installation could come to share them. */
  public boolean areCommon() {
    return prefix.equals(COMMON);
  }

  /** The role that may read these views, quoted for SQL. */
  String of(ViewSchema views) {
    return Sql.identifier(prefix + "_" + views.schemaName());
  }

  private static List<String> names(String prefix) {
    return Arrays.stream(ViewSchema.values())
        .map(views -> prefix + "_" + views.schemaName())
        .toList();
  }

  private static boolean canBecome(Transaction transaction, String prefix) {
    return names(prefix).stream()
        .allMatch(name -> holds(transaction, CAN_BECOME.formatted("current_user", oid(name))));
  }

  private static boolean isShared(Transaction transaction, String prefix) {
    return names(prefix).stream()
        .anyMatch(
            name ->
                holds(
                    transaction,
                    OUTSIDER.formatted(oid(name), CAN_BECOME.formatted("r.oid", oid(name)))));
  }

  private static String oid(String name) {
    return "to_regrole(quote_ident(" + Sql.literal(name) + "))";
  }

  private static boolean holds(Transaction transaction, String condition) {
    return text(transaction, "select ((" + condition + ") is true)::text").equals("true");
  }

  private static String text(Transaction transaction, String query) {
    return transaction.jdbc().sql(query).query(String.class).single();
  }
}
