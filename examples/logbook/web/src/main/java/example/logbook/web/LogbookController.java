package example.logbook.web;

import example.logbook.api.Logbook;
import example.logbook.api.Observation;
import example.logbook.audit.CallCounter;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;

@Controller
public class LogbookController {
  private final Logbook logbook;

  public LogbookController(Logbook logbook) {
    this.logbook = logbook;
  }

  @GetMapping("/")
  public String show(@ModelAttribute Entry entry, Model model) {
    model.addAttribute("observations", logbook.observations());
    model.addAttribute("calls", CallCounter.calls());
    return "logbook";
  }

  @PostMapping("/")
  public String record(@ModelAttribute Entry entry, BindingResult errors, Model model) {
    if (entry.getObject().isBlank()) {
      errors.rejectValue("object", "required", "Name the object that you saw.");
      return show(entry, model);
    }
    logbook.record(new Observation(entry.getObject(), entry.getNote()));
    return "redirect:/";
  }
}
