package no.helserapport.portal.web;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import no.helserapport.store.Store;
import no.helserapport.support.Oslo;

/** Keeps answers that only an import, the check after it, or a new day can change. */
public final class UntilNextImport<V> {
  private static final int MOST = 500;

  private final Store store;
  private final Map<List<Object>, V> kept = new LinkedHashMap<>(16, 0.75f, true);

  public UntilNextImport(Store store) {
    this.store = store;
  }

  /** The question must hold all that the answer depends on, the asker's access too. */
  public V get(Object question, Supplier<V> work, Runnable whenKept) {
    String imports =
        store
            .jdbc()
            .sql(
                "select concat(max(id), ' ', (select max(innlesing_id) from ops.feilkontroll)) from ops.innlesing")
            .query(String.class)
            .single();
    List<Object> key = List.of(imports, Oslo.today(), question);
    V known;
    synchronized (kept) {
      known = kept.get(key);
    }
    if (known != null) {
      whenKept.run();
      return known;
    }
    V answer = work.get();
    synchronized (kept) {
      kept.put(key, answer);
      if (kept.size() > MOST) {
        kept.remove(kept.keySet().iterator().next());
      }
    }
    return answer;
  }
}
