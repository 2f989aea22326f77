package example.logbook.web;

/** What the visitor has typed into the form. */
public class Entry {
  private String object = "";
  private String note = "";

  public String getObject() {
    return object;
  }

  public void setObject(String object) {
    this.object = object;
  }

  public String getNote() {
    return note;
  }

  public void setNote(String note) {
    this.note = note;
  }
}
