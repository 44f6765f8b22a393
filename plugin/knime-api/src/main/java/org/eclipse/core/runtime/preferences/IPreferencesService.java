package org.eclipse.core.runtime.preferences;

public interface IPreferencesService {
  boolean getBoolean(String bundle, String key, boolean fallback, IScopeContext[] contexts);
}
