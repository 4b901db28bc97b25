format: 1
language: {code: da}
phrases:
  "the port {port} cannot be used. Choose another with --port.": "Porten {port} kan ikke bruges. Vælg en anden med --port."
  "there is no desktop folder for a shortcut. Create it first.": "Der er ingen skrivebordsmappe til en genvej. Opret den først."
  "the shortcut cannot be made ({detail}). Check that you may write to the desktop.": "Genvejen kan ikke oprettes ({detail}). Kontrollér, at du må skrive på skrivebordet."
  "Press Enter to close this window.": "Tryk på Enter for at lukke dette vindue."
  "Opens the workbench. With --shortcut, only puts a shortcut on the desktop.": "Åbner arbejdsfladen. Med --shortcut lægges der kun en genvej på skrivebordet."
  "The shortcut is at {path}": "Genvejen ligger i {path}"
  "the workbench has no option {name}. Start it as: {form}": "Arbejdsfladen har intet tilvalg {name}. Start den sådan: {form}"
  "several files were handed over. Start the workbench with one project.": "Der blev angivet flere filer. Start arbejdsfladen med ét projekt."
  "this is no project file. Start the workbench without it, and drop it on the start page.": "Dette er ikke en projektfil. Start arbejdsfladen uden den, og træk den ind på startsiden."
  "this project is not there. Start the workbench without it, and open it from the start page.": "Projektet findes ikke. Start arbejdsfladen uden det, og åbn det fra startsiden."
  "the folder for projects cannot be made ({detail}). Create it yourself, and start again.": "Mappen til projekter kan ikke oprettes ({detail}). Opret den selv, og start igen."
  "The workbench opens in your browser. If not, go to {address}": "Arbejdsfladen åbner i din browser. Ellers gå til {address}"
  "Leave this window open while you work. Closing it stops the workbench.": "Lad dette vindue stå åbent, mens du arbejder. Lukker du det, stopper arbejdsfladen."
  "the workbench is already running, but no browser opens. Go to {address}": "Arbejdsfladen kører allerede, men ingen browser åbner. Gå til {address}"
  "The workbench is already running, at {address}": "Arbejdsfladen kører allerede på {address}"
