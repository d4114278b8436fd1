import './panel/map';
import './panel/pictures';
import './panel/slider';
import './panel/panel';
import './panel/flow';
