package org.knime.node.parameters.array;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface ArrayWidget {
  String addButtonText() default "";

  String elementTitle() default "";

  boolean hasFixedSize() default false;

  ElementLayout elementLayout() default ElementLayout.VERTICAL_CARD;

  enum ElementLayout {
    VERTICAL_CARD,
    HORIZONTAL_SINGLE_LINE
  }
}
