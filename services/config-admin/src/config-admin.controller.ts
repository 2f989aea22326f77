import { Controller } from '@nestjs/common';
import { configAdminMessages, type Configuration, type ConfigurationSelector, type Deployment } from '@syrma/contracts';
import { Handles } from '@syrma/platform';
import { Configurations, type History, type SetRequest } from './configurations.js';

@Controller()
export class ConfigAdminController {
  constructor(private readonly configurations: Configurations) {}

  @Handles(configAdminMessages.list)
  async list(): Promise<{ configurations: Configuration[] }> {
    return { configurations: await this.configurations.list() };
  }

  @Handles(configAdminMessages.get)
  get(selector: ConfigurationSelector): Promise<Configuration> {
    return this.configurations.get(selector);
  }

  @Handles(configAdminMessages.set)
  set(request: SetRequest): Promise<Deployment> {
    return this.configurations.set(request);
  }

  @Handles(configAdminMessages.history)
  history(selector: ConfigurationSelector): Promise<History> {
    return this.configurations.history(selector);
  }
}
