@echo off
rem Finds a Python for tools\start.py, which does the rest. The Store's placeholder fails the check.
setlocal DisableDelayedExpansion
title normtrace
if "%~d0"=="\\" cls
set NoDefaultCurrentDirectoryInExePath=1
set "SCRIPT=%~dp0tools\start.py"
if not exist "%SCRIPT%" goto packed
set FOUND=
call :try py.exe -3
call :try python.exe
for /d %%D in ("%LOCALAPPDATA%\Programs\Python\Python3*") do call :try "%%~D\python.exe"
if not defined FOUND goto missing
%FOUND% "%SCRIPT%" %*
if "%ERRORLEVEL%"=="0" exit /b 0
goto failed

:try
if defined FOUND exit /b
%* "%SCRIPT%" --check >nul 2>&1
if "%ERRORLEVEL%"=="0" set FOUND=%*
exit /b

:packed
echo Unpack the whole folder first, and start this file from there.
echo Entpacken Sie zuerst den ganzen Ordner und starten Sie diese Datei von dort.
echo Pak hele mappen ud, og start derefter denne fil derfra.
goto failed

:missing
echo Install Python 3.11 or newer, 64-bit, from www.python.org/downloads and start this file again.
echo Installieren Sie Python 3.11 oder neuer, 64 Bit, von www.python.org/downloads und starten Sie diese Datei erneut.
echo Hent og installer Python 3.11 eller nyere, 64-bit, fra www.python.org/downloads og start denne fil igen.

:failed
pause
exit /b 1
