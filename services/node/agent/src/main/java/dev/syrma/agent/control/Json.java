package dev.syrma.agent.control;

import com.grack.nanojson.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Shorthands for the messages between the agent and the node service. */
public final class Json {
  private Json() {}

  /** Takes names and values in turn. */
  public static JsonObject object(Object... members) {
    JsonObject object = new JsonObject();
    for (int index = 0; index < members.length; index += 2) {
      object.put((String) members[index], members[index + 1]);
    }
    return object;
  }

  public static List<JsonObject> objects(JsonObject owner, String name) {
    return owner.getArray(name).stream().map(JsonObject.class::cast).toList();
  }

  public static List<String> strings(JsonObject owner, String name) {
    return owner.getArray(name).stream().map(Object::toString).toList();
  }

  public static Map<String, String> textMap(JsonObject owner, String name) {
    Map<String, String> texts = new LinkedHashMap<>();
    owner.getObject(name).forEach((key, value) -> texts.put(key, value.toString()));
    return texts;
  }
}
