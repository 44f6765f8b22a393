package org.eclipse.core.runtime;

import org.eclipse.core.runtime.preferences.IPreferencesService;

public final class Platform {
  private Platform() {}

  public static native IPreferencesService getPreferencesService();
}
