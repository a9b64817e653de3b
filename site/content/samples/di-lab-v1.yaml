version: 1
title: Payments onboarding
logo: logo.svg
accent: '#0a7d55'
welcome: |
  Welcome to the payments team.

  Start with the track for your first week.
base: /training/di/
webContainers:
  enabled: false
  apiKey: wc_api_example
exclude:
  lessons:
    - angular-injectors
    - nest-scopes
  tracks:
    - nestjs-and-angular
