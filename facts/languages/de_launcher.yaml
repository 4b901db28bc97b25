format: 1
language: {code: de}
phrases:
  "the port {port} cannot be used. Choose another with --port.": "Der Port {port} lässt sich nicht verwenden. Wählen Sie mit --port einen anderen."
  "there is no desktop folder for a shortcut. Create it first.": "Es gibt keinen Desktop-Ordner für eine Verknüpfung. Legen Sie ihn zuerst an."
  "the shortcut cannot be made ({detail}). Check that you may write to the desktop.": "Die Verknüpfung lässt sich nicht anlegen ({detail}). Prüfen Sie, ob Sie auf den Desktop schreiben dürfen."
  "Press Enter to close this window.": "Drücken Sie die Eingabetaste, um dieses Fenster zu schließen."
  "Opens the workbench. With --shortcut, only puts a shortcut on the desktop.": "Öffnet den Arbeitsplatz. Mit --shortcut wird nur eine Verknüpfung auf dem Desktop angelegt."
  "The shortcut is at {path}": "Die Verknüpfung liegt unter {path}"
  "the workbench has no option {name}. Start it as: {form}": "Der Arbeitsplatz hat keine Option {name}. Starten Sie ihn so: {form}"
  "several files were handed over. Start the workbench with one project.": "Es wurden mehrere Dateien übergeben. Starten Sie den Arbeitsplatz mit einem Projekt."
  "this is no project file. Start the workbench without it, and drop it on the start page.": "Dies ist keine Projektdatei. Starten Sie den Arbeitsplatz ohne sie und ziehen Sie sie auf die Startseite."
  "this project is not there. Start the workbench without it, and open it from the start page.": "Dieses Projekt ist nicht vorhanden. Starten Sie den Arbeitsplatz ohne Datei und öffnen Sie es auf der Startseite."
  "the folder for projects cannot be made ({detail}). Create it yourself, and start again.": "Der Ordner für Projekte lässt sich nicht anlegen ({detail}). Legen Sie ihn selbst an und starten Sie erneut."
  "The workbench opens in your browser. If not, go to {address}": "Der Arbeitsplatz öffnet sich in Ihrem Browser. Falls nicht, rufen Sie diese Adresse auf: {address}"
  "Leave this window open while you work. Closing it stops the workbench.": "Lassen Sie dieses Fenster offen, solange Sie arbeiten. Wenn Sie es schließen, wird der Arbeitsplatz beendet."
  "the workbench is already running, but no browser opens. Go to {address}": "Der Arbeitsplatz läuft bereits, doch es öffnet sich kein Browser. Rufen Sie diese Adresse auf: {address}"
  "The workbench is already running, at {address}": "Der Arbeitsplatz läuft bereits unter {address}"
