package org.knime.core.webui.node.dialog.defaultdialog.widget;

import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.TYPE})
public @interface Modification {
  Class<? extends Modifier>[] value();

  interface Reference {}

  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.FIELD)
  @interface WidgetReference {
    Class<? extends Reference> value();
  }

  interface WidgetGroupModifier {
    WidgetModifier find(Class<? extends Reference> reference);
  }

  interface WidgetModifier {
    <T extends Annotation> AnnotationModifier addAnnotation(Class<T> type);
  }

  interface AnnotationModifier {
    <T> AnnotationModifier withProperty(String key, T value);

    void modify();
  }

  interface Modifier {
    void modify(WidgetGroupModifier group);
  }
}
