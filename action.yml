name: Hiord
description: Verify Prolog against its assertions, annotate the pull request, and upload the findings to code scanning.
author: The Hiord authors
branding:
  icon: check-circle
  color: green

inputs:
  paths:
    description: Files and folders to verify, one a line. By default, what hiord.yml includes, or the working directory.
    default: ''
  working-directory:
    description: The folder in which Hiord runs and looks for hiord.yml. The other paths are relative to it.
    default: .
  config:
    description: The configuration file, instead of the nearest hiord.yml.
    default: ''
  dialect:
    description: Overrides the configuration's dialect (auto, ciao, swi, scryer or iso).
    default: ''
  fail-on:
    description: Overrides the lowest level that fails the step (error, warning or never).
    default: ''
  baseline:
    description: Overrides the configuration's baseline, the file of findings that do not count.
    default: ''
  category:
    description: The code scanning category. Give each use of the action in a repository its own.
    default: hiord
  upload:
    description: Whether to upload the SARIF log to code scanning (true or false).
    default: 'true'

outputs:
  sarif-file:
    description: The path of the SARIF log. Empty if the run stopped before it had findings.
    value: ${{ steps.check.outputs.sarif-file }}
  errors:
    description: The number of errors.
    value: ${{ steps.check.outputs.errors }}
  warnings:
    description: The number of warnings.
    value: ${{ steps.check.outputs.warnings }}
  checked:
    description: The number of conditions proved.
    value: ${{ steps.check.outputs.checked }}
  check:
    description: The number of conditions left open.
    value: ${{ steps.check.outputs.check }}
  'false':
    description: The number of conditions refuted.
    value: ${{ steps.check.outputs['false'] }}
  exit-code:
    description: 0 if the gate passed, 1 if it did not, 2 if the run could not be done.
    value: ${{ steps.check.outputs.exit-code }}

# Inputs reach the scripts through the environment only: an expression inside 'run' would be pasted into the script as code.
runs:
  using: composite
  steps:
    - name: Identify the program
      id: program
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/action/identify.sh"
      env:
        INPUT_CATEGORY: ${{ inputs.category }}
        HIORD_SERVER: ${{ github.server_url }}
        HIORD_REPOSITORY: ${{ github.action_repository }}

    - name: Install .NET
      if: steps.program.outputs.has-sdk != 'true'
      uses: actions/setup-dotnet@v6
      with:
        dotnet-version: 10.0.x

    # Restoring and saving are separate steps because actions/cache saves nothing in a job that fails the gate.
    - name: Restore the program
      id: cache
      uses: actions/cache/restore@v5
      with:
        path: ${{ steps.program.outputs.directory }}
        key: ${{ steps.program.outputs.key }}

    - name: Build the program
      if: steps.cache.outputs.cache-hit != 'true'
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/action/build.sh"
      env:
        HIORD_HOME: ${{ steps.program.outputs.home }}
        HIORD_PROGRAM: ${{ steps.program.outputs.directory }}

    - name: Save the program
      if: steps.cache.outputs.cache-hit != 'true'
      uses: actions/cache/save@v5
      with:
        path: ${{ steps.program.outputs.directory }}
        key: ${{ steps.program.outputs.key }}

    # An entry of actions/cache never changes, so each run saves under a new key and restores the newest with the same beginning.
    - name: Restore earlier results
      uses: actions/cache/restore@v5
      with:
        path: ${{ steps.program.outputs.results }}
        key: ${{ steps.program.outputs.results-key }}
        restore-keys: ${{ steps.program.outputs.results-prefix }}

    - name: Verify
      id: check
      shell: bash
      working-directory: ${{ inputs.working-directory }}
      run: bash "$GITHUB_ACTION_PATH/action/check.sh"
      env:
        HIORD_PROGRAM: ${{ steps.program.outputs.directory }}
        HIORD_RESULTS: ${{ steps.program.outputs.results }}
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_CONFIG: ${{ inputs.config }}
        INPUT_DIALECT: ${{ inputs.dialect }}
        INPUT_FAIL_ON: ${{ inputs.fail-on }}
        INPUT_BASELINE: ${{ inputs.baseline }}
        INPUT_UPLOAD: ${{ inputs.upload }}

    - name: Save the results
      if: steps.check.outputs.results-changed == 'true'
      uses: actions/cache/save@v5
      with:
        path: ${{ steps.program.outputs.results }}
        key: ${{ steps.program.outputs.results-key }}

    # A repository that may not upload still has the annotations and the gate.
    - name: Upload to code scanning
      id: upload
      if: inputs.upload == 'true' && steps.check.outputs.sarif-file != ''
      continue-on-error: true
      uses: github/codeql-action/upload-sarif@v4
      with:
        sarif_file: ${{ steps.check.outputs.sarif-file }}
        category: ${{ inputs.category }}

    - name: Apply the gate
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/action/gate.sh"
      env:
        HIORD_EXIT_CODE: ${{ steps.check.outputs.exit-code }}
        HIORD_UPLOAD_OUTCOME: ${{ steps.upload.outcome }}
