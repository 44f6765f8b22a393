package org.knime.node.parameters.updates;

import java.util.function.Predicate;
import org.knime.node.parameters.NodeParametersInput;

public interface EffectPredicateProvider {
  EffectPredicate init(PredicateInitializer initializer);

  interface PredicateInitializer {
    <E extends Enum<E>> EnumReference<E> getEnum(Class<? extends ParameterReference<E>> reference);

    BooleanReference getBoolean(Class<? extends ParameterReference<Boolean>> reference);

    StringReference getString(Class<? extends ParameterReference<String>> reference);

    EffectPredicate getConstant(Predicate<NodeParametersInput> test);

    boolean isMissing(Class<? extends ParameterReference<?>> reference);

    interface EnumReference<E extends Enum<E>> {
      @SuppressWarnings("unchecked")
      EffectPredicate isOneOf(E... values);
    }

    interface BooleanReference {
      EffectPredicate isTrue();
    }

    interface StringReference {
      EffectPredicate isEqualTo(String value);
    }
  }
}
