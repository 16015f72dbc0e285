// A list that is refilled when it changes gets its saved value back from Jenkins if the user picks the empty choice.
Behaviour.specify('select[fillUrl*="io.jenkins.plugins.driftgate."]', "driftgate-lists", 0, (list) => {
  list.addEventListener("change", () => list.removeAttribute("value"));
});
