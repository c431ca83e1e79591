/**
 * Starts the lab's page.
 */
import { openAddress } from './session/address';
import { Lab } from './session/lab';
import { React } from './twinfold';
import { App } from './ui/app';
import { applyStoredTheme } from './ui/theme';

const lab = new Lab();
applyStoredTheme();
React.createRoot(document.getElementById('lab')!).render(<App lab={lab} />);
openAddress(lab);
