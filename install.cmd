@echo off
rem Installs or upgrades the Excel add-in. It only finds a Python; install.py does the rest.
setlocal
set "CODE=2"
set "FOUND="
rem A Python that will do exits with 42, which a missing or failing command does not.
set "FITS=import sys, sysconfig; sys.exit(42 if sys.version_info[:2] >= (3, 11) and sysconfig.get_platform() == 'win-amd64' and 'windowsapps' not in sys.base_prefix.lower() else 1)"
rem With no Python, the install manager would download one while its output is hidden.
set "PYTHON_MANAGER_AUTOMATIC_INSTALL=false"
if not exist "%~dp0install.py" goto packed
rem The default may be for ARM64 or 32 bits, so each version is asked for by name too.
for %%P in ("py -3" "python" "py -V:3-64" "py -V:3.15-64" "py -V:3.14-64" "py -V:3.13-64" "py -V:3.12-64" "py -V:3.11-64" "py -V:3.15" "py -V:3.14" "py -V:3.13" "py -V:3.12" "py -V:3.11") do if not defined FOUND call :try %%P
if defined FOUND goto install
echo deflot needs a 64-bit Python for Intel or AMD (win-amd64), 3.11 or later, and not the one from the Microsoft Store.
echo That holds on an ARM laptop too, where Windows runs it by emulation.
echo Get the "Windows installer (64-bit)" from https://www.python.org/downloads/windows/ and then run this again.
echo With Python's install manager, this does the same: py install 3-64
echo Without Python, you can use the files in workbook_templates.
goto end

:try
rem pyenv-win's python is a batch file, which would never return here without a cmd of its own.
cmd /d /c %~1 -c "%FITS%" <nul >nul 2>nul
if "%ERRORLEVEL%"=="42" set "FOUND=%~1"
exit /b

:packed
echo Extract the whole folder first, and run install.cmd from there.
goto end

:install
cmd /d /c %FOUND% "%~dp0install.py" %*
set "CODE=%ERRORLEVEL%"

:end
pause
exit /b %CODE%
