package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;

/**
 * An open dialog, or a part of one, as its user has it: fields are found by their titles, and
 * changed with the mouse and the keys. What is hidden, covered or disabled cannot be used.
 *
 * @param gestures counts each pick, tick, typed field, moved entry and pressed button
 */
record Form(SidePanel panel, Locator area, AtomicInteger gestures) {
  private static final String OPTION = "[role=option]";

  /** In KNIME 5.11 a tick box, or a position of a switch, has no label but is a button. */
  static final String LABEL = ":is(label, button[aria-checked])";

  Form(SidePanel panel, Locator area) {
    this(panel, area, new AtomicInteger());
  }

  private void done() {
    gestures.incrementAndGet();
    panel.awaitRest();
  }

  /** Clicks the link at the foot of the dialog. */
  Form showAdvanced() {
    area.getByText("Show advanced settings").click();
    done();
    return this;
  }

  /** The part under a heading. */
  Form section(String heading) {
    return new Form(panel, around(".section", "h3", heading), gestures);
  }

  /** The fields of a bias parameter, which begin with a drop-down list of this title. */
  Form parameter(String title) {
    return new Form(panel, around(".array", "label", title), gestures);
  }

  /** Presses the button that adds to a list, and gives the new element. */
  Form add(String button) {
    Locator list = around(".array", "button", button);
    list.locator("button", exactly(button)).click();
    done();
    Locator elements = list.locator("> .item");
    return new Form(panel, elements.nth(elements.count() - 1), gestures);
  }

  /** Opens a drop-down list, and clicks an entry. */
  Form pick(String title, String entry) {
    Locator field = field(title);
    unfold(field, title);
    offered(field, title, entry).click();
    done();
    return this;
  }

  /** Clicks one position of a switch. */
  Form choose(String title, String position) {
    field(title).locator("[role=radiogroup] " + LABEL, exactly(position)).click();
    done();
    return this;
  }

  /** Moves entries of a twin list to its right side, each by a double click. */
  Form include(String title, String... entries) {
    Locator sides = field(title).locator("[role=listbox]");
    for (String entry : entries) {
      offered(sides.first(), title, entry).dblclick();
      done();
    }
    assertThat(texts(sides.last().locator(OPTION))).as(title).contains(entries);
    return this;
  }

  Form tick(String title) {
    Locator box = around(".checkbox-input", LABEL, title).locator(LABEL);
    assertThat(box.isChecked()).as("'%s' is ticked already", title).isFalse();
    box.click();
    done();
    return this;
  }

  /** Types over what a field holds, and leaves it with the tab key. */
  Form type(String title, String text) {
    return typeInto(input(title), text);
  }

  /** Picks the entry that shows a second field of the same title, and types there. */
  Form typeAnother(String title, String text) {
    pick(title, "Another value…");
    return typeInto(last(".dialog-label", "label", title).locator("input:visible"), text);
  }

  private Form typeInto(Locator input, String text) {
    input.click();
    var keys = area.page().keyboard();
    keys.press("ControlOrMeta+a");
    keys.type(text);
    keys.press("Tab");
    done();
    return this;
  }

  /** Gives a bias parameter a fixed value. */
  Form fix(String title, String value) {
    parameter(title).type("Value", value);
    return this;
  }

  /** Picks the kind of a bias parameter, and gives its fields. */
  Form state(String title, String kind) {
    return parameter(title).pick(title, kind);
  }

  /** What a drop-down list offers when it is opened. */
  List<String> entries(String title) {
    Locator field = field(title);
    unfold(field, title);
    List<String> entries = texts(field.locator(OPTION));
    area.page().keyboard().press("Escape");
    return entries;
  }

  /** What a text or number field holds. */
  String value(String title) {
    return input(title).inputValue();
  }

  /** The errors that are shown at the fields. */
  List<String> marks() {
    return texts(area.locator(".error-message:visible"));
  }

  /** All that can be read without opening a list. */
  List<String> words() {
    return texts(area.locator(LABEL + ":visible, span:visible, [role=option]:visible"));
  }

  /** How far down a field ends; for a list of columns, its first entry. */
  double bottom(String title) {
    Locator field = field(title);
    Locator entries = field.locator("[role=listbox] " + OPTION + ":visible");
    var box = (entries.count() > 0 ? entries.first() : field).boundingBox();
    return box.y + box.height - area.boundingBox().y;
  }

  /** Whether this is shown anywhere, as in a message. */
  boolean says(String words) {
    return area.getByText(words).first().isVisible();
  }

  double height() {
    return area.boundingBox().height;
  }

  private Locator input(String title) {
    Locator input = field(title).locator("input:visible, textarea:visible");
    assertThat(input.count()).as("places to type in '%s'", title).isOne();
    return input;
  }

  private static void unfold(Locator field, String title) {
    Locator list = field.locator("[aria-haspopup=listbox]");
    assertThat(list.count()).as("drop-down lists in '%s'", title).isOne();
    list.click();
  }

  private static Locator offered(Locator list, String title, String entry) {
    assertThat(texts(list.locator(OPTION))).as("what '%s' offers", title).contains(entry);
    return list.locator(OPTION, exactly(entry));
  }

  private Locator field(String title) {
    return around(".dialog-label", "label", title);
  }

  /** The innermost element of a kind around the one that has the text. */
  private Locator around(String kind, String tag, String text) {
    assertThat(texts(area.locator(tag + ":visible"))).as("what is shown").containsOnlyOnce(text);
    return last(kind, tag, text);
  }

  private Locator last(String kind, String tag, String text) {
    return area.locator(
            kind,
            new Locator.LocatorOptions()
                .setHas(
                    area.page()
                        .locator(tag)
                        .filter(new Locator.FilterOptions().setHasText(pattern(text)))))
        .last();
  }

  private static List<String> texts(Locator elements) {
    return elements.allInnerTexts().stream().map(String::strip).toList();
  }

  private static Locator.LocatorOptions exactly(String text) {
    return new Locator.LocatorOptions().setHasText(pattern(text));
  }

  /** For the browser, which does not know Java's way of quoting. */
  private static Pattern pattern(String text) {
    return Pattern.compile(
        "^\\s*" + text.replaceAll("[\\\\^$.*+?()\\[\\]{}|]", "\\\\$0") + "\\s*$");
  }
}
