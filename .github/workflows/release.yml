name: Release

on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+*']

permissions:
  contents: write

jobs:
  release:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    env:
      TAG: ${{ github.ref_name }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-dotnet@v6
        with:
          global-json-file: global.json

      # The packages that are released are the ones that the tests installed.
      - run: ./build.sh Lint Test --release-version "$TAG"
        env:
          RepositoryUrl: ${{ github.server_url }}/${{ github.repository }}

      - name: Attach the packages to a release
        run: |
          prerelease=false
          if [[ "$TAG" == *-* ]]; then prerelease=true; fi
          gh release create "$TAG" artifacts/packages/*.nupkg --verify-tag --generate-notes --prerelease="$prerelease"
        env:
          GH_TOKEN: ${{ github.token }}

      - name: Push the packages to the repository's feed, if it has one
        if: vars.NUGET_SOURCE != ''
        run: dotnet nuget push 'artifacts/packages/*.nupkg' --source "$NUGET_SOURCE" --api-key "$NUGET_API_KEY" --skip-duplicate
        env:
          NUGET_SOURCE: ${{ vars.NUGET_SOURCE }}
          NUGET_API_KEY: ${{ secrets.NUGET_API_KEY }}
